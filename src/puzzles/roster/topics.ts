/** The headings of the menu of rules. */
export const rosterTopics = {
  'Cover and roles': ['cover', 'grid', 'staffed', 'role', 'trained', 'only', 'needed'],
  'Hours and shares': ['load', 'hours', 'contract', 'fair', 'share', 'share-hours'],
  Rest: ['rest', 'rest-after', 'recovery', 'days-after', 'weekly-break', 'follow'],
  'Runs of days': ['run', 'short-run', 'short-break', 'long-break', 'gap'],
  Weekends: ['weekends', 'whole-weekends', 'weekend-run'],
  'Requests and company': ['request', 'requests', 'pair', 'group'],
} as const
