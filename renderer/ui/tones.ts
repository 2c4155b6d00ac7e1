/** A colour for category 1, 2, 3, … Steps of the golden angle keep neighbours far apart. */
export const toneColour = (tone: number): string =>
  `hsl(${Math.round(212 + 137.5 * (tone - 1)) % 360} var(--tone-saturation) var(--tone-lightness))`
