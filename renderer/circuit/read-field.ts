/** What `read` makes of the text in the field that changed. The field is marked if that is nothing. */
export function readField<Value>(
  { target }: Event,
  read: (text: string) => Value | undefined,
): Value | undefined {
  const field = target as HTMLInputElement
  const value = read(field.value.trim())
  field.ariaInvalid = String(value === undefined)
  return value
}
