package forest

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Here a link goes by the switch below it. That is its number too, unless the forest hangs from other roots than the problem's.

// numberOf is the problem's number for the link above v.
func (f *Forest) numberOf(v int32) int32 {
	if parent := f.Switches[v].Parent; parent != f.given[v].Parent {
		return int32(parent)
	}
	return v
}

func (f *Forest) takePrices(p problem.Problem) error {
	f.given = p.Switches
	f.Prices = make([]int64, len(f.Switches))
	for v := range int32(len(f.Switches)) {
		if f.Switches[v].Parent != problem.None {
			f.Prices[v] = p.Prices[f.numberOf(v)]
			f.Ceiling = problem.CappedSum(f.Ceiling, f.Prices[v])
		}
		if f.Switches[v].Weight == 0 {
			f.Horizon = f.Height + 1
		}
	}
	if f.Ceiling > problem.MaxTotal {
		return problem.ErrOverflow
	}
	return nil
}

// uncut lists the switches that have a parent, but for some, every parent before its children.
func (f *Forest) uncut(cuts []int) []int32 {
	if len(cuts) == 0 {
		return f.linked()
	}
	isCut := f.marked(cuts)
	return slices.DeleteFunc(slices.Clone(f.linked()), func(v int32) bool { return isCut[v] })
}

func (f *Forest) marked(switches []int) []bool {
	marks := make([]bool, len(f.Switches))
	for _, v := range switches {
		marks[v] = true
	}
	return marks
}

// Paid lists the numbers of the priced links that are not cut, and have a core or a switch that needs one below them, ascending.
func (f *Forest) Paid(cores, cuts []int) (numbers []int32) {
	if f.Prices == nil {
		return nil
	}
	isCut := f.marked(cuts)
	isActive := f.marked(cores)
	isPaid := make([]bool, len(f.Switches))
	for _, v := range slices.Backward(f.linked()) {
		if s := &f.Switches[v]; isActive[v] || s.Weight > 0 {
			isActive[s.Parent] = true
			isPaid[f.numberOf(v)] = f.Prices[v] > 0 && !isCut[v]
		}
	}
	numbers = slices.Grow(numbers, len(isPaid))
	for number, paid := range isPaid {
		if paid {
			numbers = append(numbers, int32(number))
		}
	}
	return numbers
}
