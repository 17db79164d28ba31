import { Image } from 'expo-image';
import type { ReactElement } from 'react';
import { StyleSheet, View, type ColorValue, type ViewProps } from 'react-native';

type Size = { width: number; height: number };
type Failure = { ok: false; error: string };

export interface Source {
  uri?: string;
  headers?: Record<string, string>;
  priority?: 'low' | 'normal' | 'high';
  cache?: 'immutable' | 'web' | 'cacheOnly';
  cacheKey?: string;
}

export interface FastImageProps extends ViewProps {
  source?: Source | number;
  defaultSource?: number;
  resizeMode?: keyof typeof CONTENT_FIT;
  tintColor?: ColorValue;
  onLoadStart?(): void;
  onProgress?(event: { nativeEvent: { loaded: number; total: number } }): void;
  onLoad?(event: { nativeEvent: Size }): void;
  onError?(event: { nativeEvent: { error: string } }): void;
  onLoadEnd?(result: ({ ok: true } & Size) | Failure): void;
}

const CONTENT_FIT = { contain: 'contain', cover: 'cover', stretch: 'fill', center: 'scale-down' } as const;

function FastImage(props: FastImageProps): ReactElement {
  const { source, defaultSource, resizeMode = 'cover', tintColor, style, children, ...others } = props;
  const { onLoadStart, onProgress, onLoad, onError, onLoadEnd, ...viewProps } = others;
  const remote = typeof source === 'object' ? source : undefined;
  const styleTint = (StyleSheet.flatten(style) as { tintColor?: ColorValue } | undefined)?.tintColor;
  return (
    <View {...viewProps} style={[{ overflow: 'hidden' }, style]}>
      <Image
        style={StyleSheet.absoluteFill}
        source={remote ? { uri: remote.uri, headers: remote.headers, cacheKey: remote.cacheKey } : source}
        placeholder={defaultSource}
        contentFit={CONTENT_FIT[resizeMode]}
        placeholderContentFit={CONTENT_FIT[resizeMode]}
        priority={remote?.priority}
        // "web" obeyed the response's cache headers. expo-image cannot, and must not show a stale image for ever.
        cachePolicy={remote?.cache === 'web' ? 'memory' : 'memory-disk'}
        tintColor={(tintColor ?? styleTint) as string | undefined}
        onLoadStart={onLoadStart}
        onProgress={({ loaded, total }) => onProgress?.({ nativeEvent: { loaded, total } })}
        onLoad={({ source: { width, height } }) => {
          onLoad?.({ nativeEvent: { width, height } });
          onLoadEnd?.({ ok: true, width, height });
        }}
        onError={({ error }) => {
          onError?.({ nativeEvent: { error } });
          onLoadEnd?.({ ok: false, error });
        }}
      />
      {children}
    </View>
  );
}

async function preloadOne({ uri = '', headers }: Source): Promise<({ ok: true; uri: string } & Size) | Failure> {
  try {
    const image = await Image.loadAsync({ uri, headers });
    const { width, height } = image;
    image.release();
    await Image.prefetch(uri, { headers, cachePolicy: 'memory-disk' });
    return { ok: true, uri, width, height };
  } catch (error) {
    return { ok: false, error: String(error) };
  }
}

FastImage.resizeMode = { contain: 'contain', cover: 'cover', stretch: 'stretch', center: 'center' } as const;
FastImage.priority = { low: 'low', normal: 'normal', high: 'high' } as const;
FastImage.cacheControl = { immutable: 'immutable', web: 'web', cacheOnly: 'cacheOnly' } as const;
FastImage.preload = (sources: Source[]) => Promise.all(sources.map(preloadOne));
FastImage.clearMemoryCache = async (): Promise<void> => void (await Image.clearMemoryCache());
FastImage.clearDiskCache = async (): Promise<void> => void (await Image.clearDiskCache());

export default FastImage;
