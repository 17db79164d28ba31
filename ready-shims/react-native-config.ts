// Only the variables named here enter the bundle. To use another, add a line of the same form.
// react-native-config.env.cjs fills them from the env file when Metro starts.
declare const process: { env: Record<string, string | undefined> };

export const Config = {
  API_URL: process.env.EXPO_PUBLIC_CONFIG_API_URL,
};

export default Config;
