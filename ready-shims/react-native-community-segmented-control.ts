// The same library under its new name.
export { default } from '@react-native-segmented-control/segmented-control';
