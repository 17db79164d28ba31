// The same library under its new name.
export { Picker, PickerIOS } from '@react-native-picker/picker';
