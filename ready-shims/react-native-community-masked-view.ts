// The same library under its new name.
export { default } from '@react-native-masked-view/masked-view';
