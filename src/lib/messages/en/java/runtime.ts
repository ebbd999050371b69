export const javaText = {
  notSimulated: (what: string) => `${what} exists in Java, but Tidemark does not simulate it.`,
  stringIdentity:
    'Here == compares two strings with the same text. In Java the answer depends on whether they are the same object, which Tidemark does not simulate. Use equals() instead.',
};
