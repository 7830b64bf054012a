// Package sizing turns the fibres of a plan into the shared cables that are sold, and finds their splices.
//
// It follows the search, and is no part of it: routing on the true sizes would save next to nothing. pulls.go
// picks the sizes for a link, and joints.go the cables that run on uncut. The time does not depend on the counts of fibres.
package sizing

import (
	"errors"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// The errors of [Of].
var (
	ErrTooManyFibres = errors.New("too many fibres")
	ErrTooManySets   = errors.New("too many sets of sizes")
)

// MostFibres is those of all new cables and trunks together. With the least that headroom leaves of a cable, they still fit an int64.
const MostFibres = 1_000_000_000_000

// Sizing is what a plan buys of the shared cables.
type Sizing struct {
	Links  []Link  // by id
	Joints []Joint // sorted
	Reels  []Reel  // those that are bought, sorted by name

	Splices int64
	Cost    decimal.Decimal // of the reels, the closures and the splices
}

// Link is the fibres in a link.
type Link struct {
	Fibres int64 // of the new cables and trunks
	Pull   *Pull // nil if its spare fibres are enough. Links with the same sizes have the same one
	Spare  int64 // what it has left
}

// Joint is a point with a closure.
type Joint struct {
	At      int32
	Splices int64
}

// Reel is all new shared cables of one size.
type Reel struct {
	*topology.Size
	Count  int64           // from cut to cut
	Length decimal.Decimal // with the slack of each
}

// Cost is that of its whole length.
func (r Reel) Cost() decimal.Decimal { return r.Length.Mul(r.CostPerDistance) }

// Of takes a network with shared cables, and the fibres of each route, which are 0 for one that is kept.
func Of(n *topology.Network, routes *graph.Paths, fibres []int64) (*Sizing, error) {
	var all int64
	for _, count := range fibres {
		all += min(count, MostFibres+1)
		if all > MostFibres {
			return nil, ErrTooManyFibres
		}
	}
	s := &Sizing{Links: make([]Link, len(n.Links))}
	stock := newStock(n.Shared.Sizes)
	offered := whole(1).Sub(n.Headroom).Units(decimal.InputPlaces) // of each million fibres
	for link, count := range routes.Weights(len(n.Links), fibres) {
		k := Link{Fibres: count, Spare: int64(n.Links[link].Duct.SpareFibres) - count}
		if k.Spare < 0 {
			const million = 1_000_000
			k.Pull = stock.cheapest((-k.Spare*million-1)/offered + 1)
			if k.Pull == nil {
				return nil, ErrTooManySets
			}
			k.Spare += k.Pull.fibres
		}
		s.Links[link] = k
	}
	s.addReels(n, s.addJoints(n, routes.Passages(fibres)))
	s.Cost = n.Shared.ClosureCost.Mul(whole(int64(len(s.Joints)))).Add(n.Shared.SpliceCost.Mul(whole(s.Splices)))
	for _, reel := range s.Reels {
		s.Cost = s.Cost.Add(reel.Cost())
	}
	return s, nil
}

// addReels takes the sets of links whose cables run on from one to the next.
func (s *Sizing) addReels(n *topology.Network, uncut graph.Sets) {
	type use struct {
		stretches int64
		distance  decimal.Decimal
	}
	uses := map[*Pull]use{}
	for link, k := range s.Links {
		if k.Pull == nil {
			continue
		}
		u := uses[k.Pull]
		u.distance = u.distance.Add(n.Links[link].Distance)
		if uncut.Find(int32(link)) == int32(link) {
			u.stretches++
		}
		uses[k.Pull] = u
	}
	for i := range n.Shared.Sizes {
		reel := Reel{Size: &n.Shared.Sizes[i]}
		for pull, u := range uses {
			reel.Count += pull.counts[i] * u.stretches
			reel.Length = reel.Length.Add(u.distance.Mul(whole(pull.counts[i])))
		}
		reel.Length = reel.Length.Add(n.Slack.Mul(whole(reel.Count)))
		if reel.Count > 0 {
			s.Reels = append(s.Reels, reel)
		}
	}
}

func whole(count int64) decimal.Decimal { return decimal.New(count, 0) }
