import { LinearGradient as ExpoGradient, type LinearGradientProps as ExpoProps } from 'expo-linear-gradient';
import { useState, type ReactElement } from 'react';
import type { LayoutChangeEvent, ViewProps } from 'react-native';

type Point = { x: number; y: number };

export interface LinearGradientProps extends ViewProps {
  colors: (string | number)[];
  locations?: number[];
  start?: Point;
  end?: Point;
  useAngle?: boolean;
  angle?: number;
  angleCenter?: Point;
}

/** As in CSS: 0 degrees points up, and the line is just long enough to reach the corners. */
function endsOf(degrees: number, center: Point, width: number, height: number): { start: Point; end: Point } {
  const sin = Math.sin((degrees * Math.PI) / 180);
  const cos = Math.cos((degrees * Math.PI) / 180);
  const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
  const x = (half * sin) / width;
  const y = (-half * cos) / height;
  return { start: { x: center.x - x, y: center.y - y }, end: { x: center.x + x, y: center.y + y } };
}

export function LinearGradient(props: LinearGradientProps): ReactElement {
  const { colors, locations, useAngle, angle = 45, angleCenter = { x: 0.5, y: 0.5 }, ...others } = props;
  const [size, setSize] = useState({ width: 1, height: 1 });
  const measure = (event: LayoutChangeEvent): void => {
    const { width, height } = event.nativeEvent.layout;
    if (width > 0 && height > 0) setSize({ width, height });
    props.onLayout?.(event);
  };
  return (
    <ExpoGradient
      {...others}
      {...(useAngle && { ...endsOf(angle, angleCenter, size.width, size.height), onLayout: measure })}
      colors={colors as unknown as ExpoProps['colors']}
      locations={locations as unknown as ExpoProps['locations']}
    />
  );
}

export default LinearGradient;
