import type { Problem } from '../../engine/api';
import { Panel } from '../ui/panel';
import { Sentence } from '../ui/sentence';

interface DiagnosticsProps {
  /** Absent until the compiler has answered. */
  readonly problems: readonly Problem[] | undefined;
  /** Why the compiler gave no answer. */
  readonly error: string | undefined;
  readonly onPick: (problem: Problem) => void;
}

export function Diagnostics({ problems, error, onPick }: DiagnosticsProps) {
  const [first] = problems ?? [];
  const isClean = problems?.length === 0;
  const status = (
    <p
      role="status"
      sz={[{ text: 'xs', color: 'muted' }, isClean && { color: 'good', weight: 'medium' }]}
    >
      {error ? 'Stopped' : summaryOf(problems)}
      <span sz={{ srOnly: true }}>
        {error && `. ${error}`}
        {first && `. Line ${first.line}: ${first.message} ${first.help}`}
      </span>
    </p>
  );

  return (
    <Panel title="Diagnostics" tools={status} sz={{ shrink: 0, maxH: 96, lg: { maxH: '2/5' } }}>
      {error && (
        <p sz={{ p: 3, text: 'sm', color: 'danger' }}>
          <Sentence text={error} />
        </p>
      )}
      {first && (
        <ul sz={{ overflowY: 'auto', p: 1 }}>
          {problems?.map((problem) => (
            <li key={`${problem.start} ${problem.message}`}>
              <Diagnostic problem={problem} onPick={onPick} />
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

function summaryOf(problems: DiagnosticsProps['problems']): string {
  if (!problems) return 'Loading the compiler…';
  if (problems.length === 0) return 'No problems';
  return problems.length === 1 ? '1 problem' : `${problems.length} problems`;
}

function Diagnostic({ problem, onPick }: Pick<DiagnosticsProps, 'onPick'> & { problem: Problem }) {
  const { severity, line, column, code, message, help } = problem;
  return (
    <button
      type="button"
      onClick={() => onPick(problem)}
      sz={{
        w: 'full',
        rounded: 'lg',
        px: 2,
        py: 1.5,
        text: 'sm',
        textAlign: 'left',
        wrap: 'anywhere',
        cursor: 'pointer',
        outlineOffset: -2,
        hover: { bg: 'sunken' },
      }}
    >
      <span sz={{ display: 'block', fontFamily: 'mono', text: 'xs', color: 'muted' }}>
        <span sz={{ weight: 'bold', color: severity === 'warn' ? 'caution' : 'danger' }}>
          {severity === 'warn' ? 'warning' : 'error'}
        </span>{' '}
        {line}:{column} {code}
      </span>{' '}
      <Sentence text={`${message} ${help}`} />
    </button>
  );
}
