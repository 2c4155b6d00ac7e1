// Plans on paper. Workbooks and calendars are written by a job, which keeps their libraries out of the window.
export { circulationOf, pictureOf, viewOf } from '../handouts/contents'
export { pagesForEach, pagesOf, pictureAsSvg } from '../handouts/pages/pages'
export type { Plan } from '../handouts/plan'
export type { Question, Term } from '../handouts/term'
