// Package solver finds the exact p-median with opening costs on a forest. It
// works on integers and knows nothing of names, files or Terraform.
//
// Plans are ordered by total cost, then by number of cores, then by the sum of
// the cores' hashes. [Solve] returns the first plan in that order, whichever
// method below finds it, or an error. It never returns an approximation.
//
// The package reads in this order:
//
//   - tree.go and schedule.go turn the forest into a sequence of joins of two parts.
//   - outward.go, inward.go and part.go summarise a part by two small envelopes,
//     which replace the "serving switch" index of Tamir's O(p n²) table (1996).
//   - priced.go joins parts with a price on each core in place of a core count,
//     and search.go looks for the price (price.go) that buys the right number of cores.
//     halves.go spreads a pass over two processors.
//   - counted.go joins parts with a core count. It draws the cost curve and, cut
//     down by prune.go, slack.go and ties.go, settles the counts that no price buys.
//   - ports.go takes over when the best plan overfills a core: flow*.go choose the
//     cores for equal weights, enumerate.go for the rest, and assign.go cables them.
//
// Calls share no state, so any number of them may run at once.
package solver
