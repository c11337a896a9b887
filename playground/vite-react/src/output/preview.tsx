import { useEffect, useRef, useState, useSyncExternalStore, type SyntheticEvent } from 'react';
import type { Picture } from '../../engine/api';
import { Panel } from '../ui/panel';
import { Sentence } from '../ui/sentence';
import { control } from '../ui/styles';
import { createFrame, EMPTY_PAGE, type Frame } from './frame';

const WIDTHS = {
  Fit: 0,
  '360 px': 360,
  'sm 640': 640,
  'md 768': 768,
  'lg 1024': 1024,
  'xl 1280': 1280,
};

const DARK_SCHEME = matchMedia('(prefers-color-scheme: dark)');

function watchScheme(onChange: () => void) {
  DARK_SCHEME.addEventListener('change', onChange);
  return () => DARK_SCHEME.removeEventListener('change', onChange);
}

interface PreviewProps {
  readonly picture: Picture | undefined;
  /** The picture is of an earlier text. */
  readonly isStale: boolean;
}

/** The result, in a frame of its own: no style crosses its edge, and its width is the viewport's. */
export function Preview({ picture, isStale }: PreviewProps) {
  const [frame, setFrame] = useState<Frame>();
  const isSystemDark = useSyncExternalStore(watchScheme, () => DARK_SCHEME.matches);
  const [isDark = isSystemDark, setDark] = useState<boolean>();
  const [isHovered, setHovered] = useState(false);
  const [hasFocus, setFocus] = useState(false);
  const [width, setWidth] = useState(WIDTHS.Fit);
  const [stage, room] = useWidth();
  const scale = width > room ? room / width : 1;
  const { html = '', stylesheet = '', caveat } = picture ?? {};

  useEffect(() => frame?.showMarkup(html), [frame, html]);
  useEffect(
    () => frame?.showStyles(stylesheet, { isDark, isHovered }),
    [frame, stylesheet, isDark, isHovered],
  );

  function onLoad({ currentTarget }: SyntheticEvent<HTMLIFrameElement>) {
    const { contentDocument, contentWindow } = currentTarget;
    if (!contentDocument) return;
    // No selector of the outer page matches a frame that has the focus.
    contentWindow?.addEventListener('focus', () => setFocus(true));
    contentWindow?.addEventListener('blur', () => setFocus(false));
    setFrame(createFrame(contentDocument));
  }

  const tools = (
    <>
      <Toggle name="Hover" isOn={isHovered} onChange={setHovered} />
      <Toggle name="Dark" isOn={isDark} onChange={setDark} />
      <select
        aria-label="Preview width"
        value={width}
        onChange={({ target }) => setWidth(Number(target.value))}
        sz={control}
      >
        {Object.entries(WIDTHS).map(([name, pixels]) => (
          <option key={name} value={pixels}>
            {name}
          </option>
        ))}
      </select>
    </>
  );

  return (
    <Panel
      title="Preview"
      tools={tools}
      sz={[
        { h: 80, lg: { h: 'auto', flex: 4 } },
        hasFocus && { outline: 2, outlineColor: 'brand' },
      ]}
    >
      <div ref={stage} sz={{ relative: true, flex: 1, overflow: 'clip', bg: 'line' }}>
        <iframe
          title="Rendered result"
          sandbox="allow-same-origin"
          srcDoc={EMPTY_PAGE}
          onLoad={onLoad}
          style={{ width: width || '100%', height: `${100 / scale}%`, scale }}
          sz={{
            absolute: true,
            left: '1/2',
            translateX: '-1/2',
            origin: 'top',
            opacity: isStale ? 50 : 100,
          }}
        />
      </div>
      {caveat && (
        <p sz={{ borderT: true, borderColor: 'line', px: 3, py: 1.5, text: 'xs', color: 'muted' }}>
          <Sentence text={caveat} />
        </p>
      )}
    </Panel>
  );
}

function useWidth() {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(Infinity);
  useEffect(() => {
    // It has no width while its tab is hidden.
    const observer = new ResizeObserver(([entry]) =>
      setWidth(entry?.contentRect.width || Infinity),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, width] as const;
}

interface ToggleProps {
  readonly name: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

function Toggle({ name, isOn, onChange }: ToggleProps) {
  return (
    <button
      type="button"
      aria-pressed={isOn}
      onClick={() => onChange(!isOn)}
      sz={[
        control,
        isOn && { borderColor: 'brand', bg: 'brand', color: 'panel', hover: { bg: 'brand' } },
      ]}
    >
      {name}
    </button>
  );
}
