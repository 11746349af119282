/** The options of a test that takes over half a second. `npm test` leaves it to `npm run test:slow`. */
export const SLOW = { tags: ["slow"] };
