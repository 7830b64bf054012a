package bound

import (
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// With loads, even the cabling to given cores is hard, so a node may also say of single cables whether they are laid.

// verdict is what is known of one cable.
type verdict uint8

const (
	undecided verdict = iota
	laid
	banned
)

// docket is the verdicts on one client's cables, while its pairs are listed.
type docket struct {
	bySite []verdict
	laid   int
	isFull bool // it needs no others
}

func (d *docket) open(verdicts []Verdict, need int32) {
	for _, on := range verdicts {
		d.bySite[on.Site] = banned
		if on.IsLaid {
			d.bySite[on.Site] = laid
			d.laid++
		}
	}
	d.isFull = d.laid == int(need)
}

func (d *docket) close(verdicts []Verdict) {
	for _, on := range verdicts {
		d.bySite[on.Site] = undecided
	}
	d.laid = 0
	d.isFull = false
}

// forbids reports whether the client may have no cable to a site.
func (d *docket) forbids(site int32) bool {
	return d.bySite != nil && (d.bySite[site] == banned || d.isFull && d.bySite[site] != laid)
}

// countLaid is 1 if the client's cable to a site is laid, and else 0.
func (d *docket) countLaid(site int32) int {
	if d.bySite[site] == laid {
		return 1
	}
	return 0
}

// leastWilling is what a client has to be willing to pay, for its pairs to hold the cables that are
// laid, and as many as it needs if there are so many. A node that is no plan then has a cable in doubt.
func (t *table) leastWilling(near *mesh.Near, v int32, meter *work.Meter) (cost int64) {
	toFind := t.docket.laid
	wanted := int(t.needs[v]) - toFind
	rank := 0
	for ; (toFind > 0 || wanted > 0) && near.Reaches(v, rank, meter); rank++ {
		offers, _ := near.Of(v)
		site := offers[rank].Site
		switch {
		case t.siteAt[site] == none || t.docket.forbids(site):
			continue
		case t.docket.bySite[site] == laid:
			toFind--
		default:
			wanted--
		}
		cost = t.instance.Scale.Of(offers[rank].Cost) + 1
	}
	meter.Spend(4 + rank)
	return cost
}

// loadPairs gives the pairs their loads, and marks those that are laid.
func (t *table) loadPairs(verdicts []Verdict) {
	t.pairLoad = resized(t.pairLoad, len(t.pairClient))
	for pair, v := range t.pairClient {
		t.pairLoad[pair] = t.instance.Loads[v]
	}
	t.pairLaid = resized(t.pairLaid, len(t.pairClient))
	clear(t.pairLaid)
	for _, on := range verdicts {
		for _, e := range t.endsOf(on.Switch) {
			if on.IsLaid && e.site == on.Site {
				t.pairLaid[e.pair] = true
			}
		}
	}
}

// doubt is the cable that is most worth a verdict, or nil if none needs one: a heavy one that is about half laid, or else the likeliest.
func (y *tally) doubt(t *table) (cable *CableShare) {
	var (
		best CableShare
		most = int64(-1)
	)
	for _, v := range t.clients {
		weight := t.instance.heft(v)
		for _, e := range t.endsOf(v) {
			share := y.share(y.byPair[e.pair])
			merit := int64(min(share, One-share))*weight*One + int64(share)
			if merit > most && !t.pairLaid[e.pair] {
				best = CableShare{Switch: v, Site: e.site, Share: share}
				most = merit
			}
		}
	}
	if most < 0 {
		return nil
	}
	return &best
}
