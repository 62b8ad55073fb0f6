export interface Invoice {
  readonly id: number;
  readonly project: string;
  readonly date: number;
  readonly hours: number;
  readonly amount: number;
  readonly isPaid: boolean;
}

const projects = ['Bakery website', 'Museum audio guide', 'Bike shop checkout', 'Library search', 'Festival timetable'];
const HOURLY_RATE = 85;

/** Made-up invoices, the newest first. */
export const invoices: readonly Invoice[] = Array.from({ length: 50 }, (_, index) => {
  const hours = 6 + ((index * 17) % 29);
  return {
    id: 150 - index,
    project: projects[(index * 3) % projects.length]!,
    date: Date.UTC(2026, 11, 14 - index * 7),
    hours,
    amount: hours * HOURLY_RATE,
    isPaid: index > 2 && index !== 5,
  };
});
