import type { ClassAuthority } from '@csszyx/tailwind';

/** Keeps an answer for as long as the stylesheet stays as it is. */
export function perProject<Answer>(
  compute: (tailwind: ClassAuthority) => Answer,
): (tailwind: ClassAuthority) => Answer {
  const answers = new WeakMap<ClassAuthority, Answer>();
  return (tailwind) => {
    const answer = answers.get(tailwind) ?? compute(tailwind);
    answers.set(tailwind, answer);
    return answer;
  };
}
