const USE_ANOTHER = 'Use another class, or write this style for each platform by hand.';

/** Ends the work on one class. The message follows the target's name: "React Native has no …". */
export class Unsupported extends Error {
  constructor(
    message: string,
    readonly help = USE_ANOTHER,
    /** The CSS property at fault, where several are converted together. */
    readonly property?: string,
  ) {
    super(message);
  }
}
