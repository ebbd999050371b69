import { define, libraryClass, throwableClass, type Throwable } from '../../core';

class DateTimeParseException extends throwableClass(libraryClass('java.time.DateTimeException')) {
  constructor(
    message: string,
    readonly text: string,
    readonly index: number,
    cause?: Throwable | null,
  ) {
    super(message, cause);
  }

  getParsedString(): string {
    return this.text;
  }
  getErrorIndex(): number {
    return this.index;
  }
}

export function parseFailure(message: string, text: string, index: number, cause?: Throwable): Throwable {
  return new DateTimeParseException(message, text, index, cause);
}

define('java.time.format', { DateTimeParseException });
