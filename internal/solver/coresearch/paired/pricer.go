package paired

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

const none = -1

// Pricer prices one set of cores after another. It serves one goroutine.
type Pricer struct {
	instance *bound.Instance
	lists    bound.Lists
	meter    *work.Meter
	penalty  int64 // for a cable that is missing; more than any plan costs, where sums allow that

	coreAt  []int32 // by switch: its index among the cores, or none
	sites   []int32 // by core
	ports   []int64 // by core
	all     []client
	clients []*client
	choices int // of all clients: for one with two cables, the square of its cores

	solver transport.Solver
	halves []half // by client of the solver

	// The best cabling to the cores so far.
	limit int64 // the most that a better one may cost
	best  local.Plan
	bill  local.Bill
}

// NewPricer makes a pricer that reads, and extends, these lists.
func NewPricer(in *bound.Instance, lists bound.Lists) *Pricer {
	n := len(in.Switches)
	return &Pricer{
		instance: in,
		lists:    lists,
		penalty:  min(in.Ceiling, problem.MaxTotal/int64(8*n)) + 1,
		coreAt:   slices.Repeat([]int32{none}, n),
		all:      make([]client, n),
	}
}

// record takes the cabling that the clients have as the best, if it is. It fits the ports.
func (p *Pricer) record() {
	p.meter.Spend(2 * len(p.clients))
	var money int64
	for _, c := range p.clients {
		if c.laid == noChoice {
			return
		}
		money += c.laid.money
	}
	if money > p.limit {
		return
	}
	p.limit = money - 1
	p.best = local.Plan{Options: p.best.Options, Money: money + p.bill.Cost, IsFeasible: true}
	for _, c := range p.clients {
		p.best.Assignments = append(p.best.Assignments, p.assignmentOf(c))
	}
}

func (p *Pricer) assignmentOf(c *client) local.Assignment {
	w := local.Assignment{Switch: c.vertex, Earlier: p.sites[c.laid.a], Later: none}
	if c.laid.b != none {
		w.Later = p.sites[c.laid.b]
	}
	return w
}
