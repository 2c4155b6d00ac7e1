/** Apart from the encodings themselves, so that reading an option does not load them. */
export const encodingNames = ['auto', 'direct', 'multivalued', 'support', 'log', 'order'] as const

export type EncodingName = (typeof encodingNames)[number]
