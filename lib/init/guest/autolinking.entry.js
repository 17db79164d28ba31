// What react-native.config.js says about linking each dependency.
import { readOptions } from '@/lib/metro/config/guest/babel-api.js';
import { operations } from '@/lib/sandbox/guest/host.js';
import { plain } from '@/lib/sandbox/guest/unknown.js';

operations.autolinking = async (file) => plain((await readOptions(file)).dependencies ?? {});
