/** By `xz`: a header for three variables and two clauses, and the clause 1 2. */
export const XZ_OPENING = Buffer.from(
  '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAPcCBjbmYgMyAyCjEgMiAwCgDGZ5+Kytrk3wABKBDlC2xgH7bzfQEAAAAABFla',
  'base64',
)
/** By `xz --check=crc32`: the clause -1 3. */
export const XZ_ENDING = Buffer.from(
  '/Td6WFoAAAFpIt42AgAhARYAAAB0L+WjAQAGLTEgMyAwCgAAbLKh2AABGwcS69QXkEKZDQEAAAAAAVla',
  'base64',
)
/** Two streams with padding between them. The clauses have four models. */
export const XZ_CLAUSES = Buffer.concat([XZ_OPENING, Buffer.alloc(4), XZ_ENDING])
