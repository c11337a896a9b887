/** A message, with what it has between backticks set as code. */
export function Sentence({ text }: { readonly text: string }) {
  return text.split(/`([^`]+)`/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code
        key={index}
        sz={{
          display: 'inline-block',
          rounded: 'sm',
          bg: { color: 'muted', op: 12 },
          px: 1,
          text: '0.9em',
        }}
      >
        {part}
      </code>
    ),
  );
}
