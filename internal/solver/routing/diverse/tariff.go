package diverse

import "terraform-provider-coreplan/internal/solver/problem"

// Tariff is all that the price of two cables or trunks depends on, beside their lengths.
type Tariff struct {
	Types  []problem.CableType
	Weight int64
}

// Least is the least price of two with a total length, of which the shorter is from least to most long, or [Never].
// For any two types the price is linear in that length, so it is least at one end of the range that they span.
func (t Tariff) Least(total, least, most int64) int64 {
	best := int64(Never)
	for _, short := range t.Types {
		for _, long := range t.Types {
			from := max(least, total-long.Reach)
			to := min(most, short.Reach)
			if from > to {
				continue
			}
			length := from
			if short.Rate < long.Rate {
				length = to
			}
			best = min(best, t.price(short, length)+t.price(long, total-length))
		}
	}
	return best
}

func (t Tariff) price(kind problem.CableType, length int64) int64 {
	return problem.CappedSum(kind.Cost, problem.CappedProduct(problem.CappedProduct(kind.Rate, t.Weight), length))
}
