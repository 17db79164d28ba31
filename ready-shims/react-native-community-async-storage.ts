// The same library under its new name. It opens the same files, so stored data carries over.
export { default, useAsyncStorage } from '@react-native-async-storage/async-storage';
