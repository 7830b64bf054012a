package site

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/knapsack"
)

// Loads is the [Solver] with loads, which has a knapsack problem for each option.
type Loads struct {
	tally
	arcs      *Arcs
	options   []Option
	solutions []solution
	knapsack  knapsack.Solver
	items     []knapsack.Item // scratch
}

// solution is what an option's knapsack had when it was last solved.
type solution struct {
	duals knapsack.Duals
	arcs  []int32
}

// Reset implements [Solver].
func (l *Loads) Reset(arcs *Arcs, options []Option) {
	l.arcs = arcs
	l.options = options
	l.solutions = slices.Grow(l.solutions[:0], len(options))[:len(options)]
	for i, o := range options {
		l.solutions[i].duals = knapsack.NewDuals(o.Room)
	}
}

// Estimate implements [Solver].
func (l *Loads) Estimate(option int32, multipliers []int64) (gain int64, isExact bool) {
	o := &l.options[option]
	duals := &l.solutions[option].duals
	clients := l.arcs.Clients[o.From:o.To]
	costs := l.arcs.Costs[o.From:o.To]
	loads := l.arcs.Loads[o.From:o.To]
	gain = duals.Of(o.Room, o.Ports)
	for i, v := range clients {
		gain += max(multipliers[v]-costs[i]-duals.On(loads[i]), 0)
	}
	l.steps += len(clients) / 4
	return gain, false
}

// Solve implements [Solver].
func (l *Loads) Solve(option int32, multipliers []int64) (gain int64) {
	o := l.options[option]
	s := &l.solutions[option]
	s.arcs = s.arcs[:0]
	l.items = l.items[:0]
	for arc := o.From; arc < o.To; arc++ {
		profit := multipliers[l.arcs.Clients[arc]] - l.arcs.Costs[arc]
		switch state := l.arcs.States[arc]; {
		case state != Free:
			if profit > 0 || state == Fixed {
				gain += profit
			}
			o.Room -= l.arcs.Loads[arc]
			o.Ports--
			s.arcs = append(s.arcs, arc)
		case profit > 0:
			l.items = append(l.items, knapsack.Item{Gain: profit, Load: l.arcs.Loads[arc], ID: arc})
		}
	}
	var most int64
	s.arcs, most = l.knapsack.Fill(l.items, o.Room, o.Ports, &s.duals, s.arcs)
	l.steps += int(o.To-o.From) + l.knapsack.Steps
	l.knapsack.Steps = 0
	return gain + most
}

// Take implements [Solver].
func (l *Loads) Take(option int32, _ []int64, served []int32) {
	arcs := l.solutions[option].arcs
	for _, arc := range arcs {
		l.arcs.Taken[arc] = 1
		served[l.arcs.Clients[arc]]++
	}
	l.steps += 4 + len(arcs)
}
