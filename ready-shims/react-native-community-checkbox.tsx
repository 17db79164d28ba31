import Checkbox from 'expo-checkbox';
import type { ReactElement } from 'react';
import { Platform, type ViewProps } from 'react-native';

export interface CheckBoxProps extends ViewProps {
  value?: boolean;
  disabled?: boolean;
  onValueChange?(value: boolean): void;
  onChange?(event: { nativeEvent: { value: boolean } }): void;
  tintColors?: { true?: string; false?: string };
  tintColor?: string;
  onTintColor?: string;
  onFillColor?: string;
}

export default function CheckBox(props: CheckBoxProps): ReactElement {
  const { value = false, onValueChange, onChange, tintColors, tintColor, onTintColor, onFillColor, ...others } = props;
  const colors = Platform.OS === 'android' ? tintColors : { true: onFillColor ?? onTintColor, false: tintColor };
  const change = (checked: boolean): void => {
    onValueChange?.(checked);
    onChange?.({ nativeEvent: { value: checked } });
  };
  return <Checkbox {...others} value={value} color={value ? colors?.true : colors?.false} onValueChange={change} />;
}
