import type { Ast, Code } from '@csszyx/compiler/syntax';
import type { Finding, SourceFile, Span } from '@csszyx/core';
import type { Template, TemplateElement } from './template';

/** The adapter for one template language. Each is a file in `hosts/`, listed in `hosts/index.ts`. */
export interface Host {
  /** Whether its markup stands inside an ordinary script. */
  readonly isInScript?: boolean;
  readonly read: (file: SourceFile) => Template;
  readonly write: Writer;
}

/** How a host spells things. `Code` is text mixed with the user's own expressions. */
export interface Writer {
  /** A static attribute, from which the host reads exactly `text`. */
  text(name: string, text: string, element: TemplateElement): string;
  /** An attribute that an expression sets. Without it, every `sz` must be known at build time. */
  code?(name: string, code: Code, element: TemplateElement): Code;
  /**
   * Sets each attribute that an object holds. Runtime values use it to give `class` and `style` at
   * once. Without it the two are written apart, and the `sz` runs for each.
   */
  spread?(code: Code): Code;
  /** What `sz` becomes on an element that has no class attribute. @default 'class' */
  readonly classAttribute?: string;
  /** Whether `style` takes only text, and no object. */
  readonly hasTextStyle?: boolean;
  /** Whether an attribute wins over a later spread's, where it would normally lose. */
  firstWins?(element: TemplateElement): boolean;
  /**
   * Brings the runtime's helpers within the markup's reach, or says why that cannot be.
   * Without it the file is a script, and they go before its first statement.
   */
  imports?(needs: ImportNeeds): readonly Replacement[] | Finding;
}

export interface ImportNeeds {
  /** Import statements, on one line. */
  readonly statements: string;
  /** The names among them that the markup calls. */
  readonly helpers: readonly string[];
  readonly source: string;
  readonly template: Template;
  readonly program: Ast.Program;
}

/** An empty span inserts. */
export interface Replacement extends Span {
  readonly text: string;
}
