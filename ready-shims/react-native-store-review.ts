import * as StoreReview from 'expo-store-review';

export function requestReview(): void {
  // The old call never failed: the store is free to show nothing.
  StoreReview.requestReview().catch((error) => console.warn('The review prompt failed.', error));
}
