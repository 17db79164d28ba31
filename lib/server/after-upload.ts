import { placeBuilds } from '@/lib/store/reports/placement';

/** The scan is stored by now, so a failure here must not make the uploader think otherwise. */
export async function afterUpload(projectId: number): Promise<void> {
  await placeBuilds(projectId).catch((error: unknown) => console.error(error));
}
