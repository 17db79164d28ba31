import { activateKeepAwakeAsync, deactivateKeepAwake } from 'expo-keep-awake';
import { Component, type ReactElement } from 'react';

// One tag, because the old package had one switch: a single deactivate() undid every activate().
const TAG = 'react-native-keep-awake';
let mounted = 0;
let isActive = false;

export default class KeepAwake extends Component<{ children?: ReactElement }> {
  static activate(): void {
    isActive = true;
    void activateKeepAwakeAsync(TAG);
  }

  static deactivate(): void {
    if (isActive) void deactivateKeepAwake(TAG);
    isActive = false;
  }

  componentDidMount(): void {
    mounted += 1;
    KeepAwake.activate();
  }

  componentWillUnmount(): void {
    mounted -= 1;
    if (mounted === 0) KeepAwake.deactivate();
  }

  render(): null {
    return null;
  }
}
