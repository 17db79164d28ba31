import * as Authentication from 'expo-local-authentication';
import { Platform } from 'react-native';

export type BiometryType = 'TouchID' | 'FaceID' | 'Biometrics';
type Prompt = { promptMessage: string; fallbackPromptMessage?: string; cancelButtonText?: string };

export const TouchID = 'TouchID';
export const FaceID = 'FaceID';
export const Biometrics = 'Biometrics';
export const BiometryTypes = { TouchID, FaceID, Biometrics };

export default class ReactNativeBiometrics {
  allowDeviceCredentials: boolean;

  constructor({ allowDeviceCredentials = false }: { allowDeviceCredentials?: boolean } = {}) {
    this.allowDeviceCredentials = allowDeviceCredentials;
  }

  async isSensorAvailable(): Promise<{ available: boolean; biometryType?: BiometryType; error?: string }> {
    const { SECRET, BIOMETRIC_STRONG } = Authentication.SecurityLevel;
    const needed = this.allowDeviceCredentials ? SECRET : BIOMETRIC_STRONG;
    if ((await Authentication.getEnrolledLevelAsync()) < needed) {
      const hasSensor = await Authentication.hasHardwareAsync();
      return { available: false, error: hasSensor ? 'BIOMETRIC_ERROR_NONE_ENROLLED' : 'BIOMETRIC_ERROR_NO_HARDWARE' };
    }
    if (Platform.OS === 'android') return { available: true, biometryType: Biometrics };
    const kinds = await Authentication.supportedAuthenticationTypesAsync();
    const hasFaceId = kinds.includes(Authentication.AuthenticationType.FACIAL_RECOGNITION);
    return { available: true, biometryType: hasFaceId ? FaceID : TouchID };
  }

  async simplePrompt(prompt: Prompt): Promise<{ success: boolean; error?: string }> {
    const result = await Authentication.authenticateAsync({
      promptMessage: prompt.promptMessage,
      cancelLabel: prompt.cancelButtonText ?? 'Cancel',
      fallbackLabel: this.allowDeviceCredentials ? (prompt.fallbackPromptMessage ?? 'Use Passcode') : '',
      disableDeviceFallback: !this.allowDeviceCredentials,
      // Expo's default would also accept Android's weak face unlock.
      biometricsSecurityLevel: 'strong',
    });
    if (result.success) return { success: true };
    if (result.error === 'user_cancel') return { success: false, error: 'User cancellation' };
    throw Object.assign(new Error(result.warning ?? result.error), { code: result.error });
  }
}
