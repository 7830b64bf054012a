// Package transport gives clients their cables to cores with limited ports, at the least cost.
//
// It is a transportation problem, solved by successive shortest paths. A full core charges a dual.
//
// Invariant: each client so far has the offers whose cost plus dual is least, and only
// full cores have duals. By duality that cabling is optimal.
package transport

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/work"
)

// Cost is what cablings are compared by, in this order.
type Cost struct{ Money, Unkept, Length int64 }

func (c Cost) plus(d Cost) Cost {
	return Cost{c.Money + d.Money, c.Unkept + d.Unkept, c.Length + d.Length}
}

func (c Cost) minus(d Cost) Cost {
	return Cost{c.Money - d.Money, c.Unkept - d.Unkept, c.Length - d.Length}
}

func (c Cost) less(d Cost) bool {
	if c.Money != d.Money {
		return c.Money < d.Money
	}
	return c.Unkept < d.Unkept || c.Unkept == d.Unkept && c.Length < d.Length
}

// Offer is a cable that a client could have.
type Offer struct {
	Cost  Cost
	Taken bool

	core, client int32
}

// Core is the index of the core that an offer leads to. It is negative for a stand-in.
func (o *Offer) Core() int32 { return o.core - beyond }

// Solver holds one problem at a time, and keeps its buffers for the next. The zero value is ready for [Solver.Reset].
type Solver struct {
	offers  []Offer
	pending int32 // where the offers begin that have no client yet
	clients []demand
	cores   []core
	reached []int32 // the cores that the current search has a route to
}

type demand struct {
	from, to int32 // its offers
	lacks    int32 // the cables that it has yet to be given
}

type core struct {
	ports   int64
	members []int32 // the offers to it that are taken, unless they are stand-ins
	dual    Cost

	// The cheapest known chain of moves that brings it one more cable.
	route         Cost
	arrives, left int32 // offers: the last move takes the one and gives up the other, if any
	state         uint8
}

const (
	unreached = iota
	reached
	settled
)

const none = -1

// beyond is the number of cores that take the stand-ins of [Solver.OfferBeyond]. They come first, and have room for all.
const beyond = 2

// Reset starts on a new problem.
func (s *Solver) Reset() {
	s.offers = s.offers[:0]
	s.pending = 0
	s.clients = s.clients[:0]
	s.reached = s.reached[:0]
	s.cores = s.cores[:0]
	for range beyond {
		s.AddCore(math.MaxInt64)
	}
}

// AddCore adds a core, and returns its index, from 0.
func (s *Solver) AddCore(ports int64) int32 {
	j := len(s.cores)
	s.cores = slices.Grow(s.cores, 1)[:j+1]
	s.cores[j] = core{ports: ports, members: s.cores[j].members[:0]}
	return int32(j - beyond)
}

// Reserve makes room for so many offers, so that a large problem is not copied as it grows.
func (s *Solver) Reserve(offers int) { s.offers = slices.Grow(s.offers, offers) }

// Offer adds an offer for the next client. A client has at most one to each core.
func (s *Solver) Offer(core int32, cost Cost) {
	s.offers = append(s.offers, Offer{Cost: cost, core: core + beyond, client: int32(len(s.clients))})
}

// OfferBeyond stands in for the offers that the next client's list leaves out, none of
// which costs less than this. The result is then a lower bound, and exact if no client takes one.
func (s *Solver) OfferBeyond(need int, cost Cost) {
	for i := range need {
		s.Offer(int32(i-beyond), cost)
	}
}

// AddClient ends the offers of a client, which needs one or two cables.
func (s *Solver) AddClient(need int) {
	end := int32(len(s.offers))
	s.clients = append(s.clients, demand{from: s.pending, to: end, lacks: int32(need)})
	s.pending = end
}

// ReplaceStandIns ends the offers as [Solver.AddClient] does, but gives them to an earlier client in place of its
// stand-ins. None costs less than those did, so all that has been laid stays optimal, and the next [Solver.Solve] goes on from it.
func (s *Solver) ReplaceStandIns(index int) {
	c := &s.clients[index]
	var kept []Offer
	for i, o := range s.Offers(index) {
		switch {
		case o.Core() >= 0 && o.Taken:
			members := s.cores[o.core].members
			members[slices.Index(members, c.from+int32(i))] = s.pending + int32(len(kept))
			kept = append(kept, o)
		case o.Core() >= 0:
			kept = append(kept, o)
		case o.Taken:
			c.lacks++
		}
	}
	s.offers = slices.Insert(s.offers, int(s.pending), kept...)
	c.from, c.to = s.pending, int32(len(s.offers))
	s.pending = c.to
	for o := c.from; o < c.to; o++ {
		s.offers[o].client = int32(index)
	}
}

// Offers lists a client's offers, in the order in which they were added.
func (s *Solver) Offers(index int) []Offer {
	return s.offers[s.clients[index].from:s.clients[index].to]
}

// Dual is the money that one more port at a core would save.
func (s *Solver) Dual(core int32) int64 { return s.cores[core+beyond].dual.Money }

// Solve returns the money of the best cabling, and the number of cables that cannot
// be laid. If there are any, or the meter stops it, the rest is not the cheapest.
func (s *Solver) Solve(meter *work.Meter) (money int64, missing int) {
	for i := range s.clients {
		c := &s.clients[i]
		for c.lacks > 0 && s.admit(int32(i), meter) {
			c.lacks--
		}
		missing += int(c.lacks)
	}
	for _, c := range s.clients {
		for o := c.from; o < c.to; o++ {
			if s.offers[o].Taken {
				money += s.offers[o].Cost.Money
			}
		}
	}
	meter.Spend(len(s.offers) / 2)
	return money, missing
}

func (s *Solver) withDuals(o int32) Cost {
	return s.offers[o].Cost.plus(s.cores[s.offers[o].core].dual)
}

func (c *core) hasRoom() bool { return int64(len(c.members)) < c.ports }

// isSettledBefore puts the cheaper route first, and of two alike one that ends the search.
func (c *core) isSettledBefore(other *core) bool {
	if c.route != other.route {
		return c.route.less(other.route)
	}
	return c.hasRoom() && !other.hasRoom()
}

// admit lays one more cable, by Dijkstra's search for a core with room.
func (s *Solver) admit(client int32, meter *work.Meter) bool {
	for _, j := range s.reached {
		s.cores[j].state = unreached
	}
	s.reached = s.reached[:0]
	steps := s.relax(client, none, Cost{})
	for done := 0; ; done++ {
		if !meter.Spend(steps) {
			return false
		}
		if done == len(s.reached) {
			return false
		}
		nearest := done
		for i := done + 1; i < len(s.reached); i++ {
			if s.cores[s.reached[i]].isSettledBefore(&s.cores[s.reached[nearest]]) {
				nearest = i
			}
		}
		s.reached[done], s.reached[nearest] = s.reached[nearest], s.reached[done]
		c := &s.cores[s.reached[done]]
		if c.hasRoom() {
			s.follow(c, s.reached[:done])
			return true
		}
		c.state = settled
		steps = len(s.reached) - done
		for _, o := range c.members {
			steps += s.relax(s.offers[o].client, o, c.route.minus(s.withDuals(o)))
		}
	}
}

// relax tries each move of a client that gives up the offer left, and returns the steps that it took.
func (s *Solver) relax(client, left int32, base Cost) int {
	own := s.clients[client]
	for o := own.from; o < own.to; o++ {
		offer := &s.offers[o]
		c := &s.cores[offer.core]
		if offer.Taken || c.state == settled {
			continue
		}
		route := base.plus(offer.Cost).plus(c.dual)
		if c.state == unreached {
			s.reached = append(s.reached, offer.core)
		} else if !route.less(c.route) {
			continue
		}
		c.state = reached
		c.route = route
		c.arrives, c.left = o, left
	}
	return 2 + int(own.to-own.from)
}

// follow makes the moves that end at a core, and raises the duals that they passed.
func (s *Solver) follow(end *core, passed []int32) {
	for _, j := range passed {
		c := &s.cores[j]
		c.dual = c.dual.plus(end.route.minus(c.route))
	}
	for c := end; ; c = &s.cores[s.offers[c.left].core] {
		s.move(c.left, c.arrives)
		if c.left == none {
			return
		}
	}
}

// move gives up one offer, if it is not none, and takes another.
func (s *Solver) move(from, to int32) {
	if from != none {
		c := &s.cores[s.offers[from].core]
		i := slices.Index(c.members, from)
		c.members[i] = c.members[len(c.members)-1]
		c.members = c.members[:len(c.members)-1]
		s.offers[from].Taken = false
	}
	if core := s.offers[to].core; core >= beyond {
		s.cores[core].members = append(s.cores[core].members, to)
	}
	s.offers[to].Taken = true
}
