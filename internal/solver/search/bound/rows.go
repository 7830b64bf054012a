package bound

import "terraform-provider-coreplan/internal/solver/problem"

// A cut's price is added to the cost of each pair and option that it counts, and paid back for
// its limit. The sites then still look only to themselves, and a plan can only gain by it.

// row is a cut as it lies on the table.
type row struct {
	*Cut
	pairs   []int32
	weights []Weight // by the table's options
	rate    int64    // what each 1 of its sum is being charged
}

// sign is what each of the row's cables adds to its sum.
func (r *row) sign() int64 {
	if r.Leaving {
		return -1
	}
	return 1
}

// size bounds what a price of 1 can add to any sum in the bound, or take from it.
func (r *row) size() int64 {
	size := max(r.Limit, -r.Limit)
	for _, v := range r.Switches {
		size += 2 * r.AmountOf(v)
	}
	for _, w := range r.weights {
		size += int64(max(w.Amount, -w.Amount))
	}
	return size/r.Unit + 1
}

// amountOf is [Cut.AmountOf] for a pair.
func (t *table) amountOf(r *row, pair int32) int64 {
	if r.Amounts == nil {
		return 1
	}
	return int64(r.Amounts[t.pairClient[pair]])
}

// addRow lays a cut on the table, free of charge, and returns the steps that it took.
func (t *table) addRow(cut *Cut) (steps int) {
	r := row{Cut: cut}
	if spare := t.rows[len(t.rows):cap(t.rows)]; len(spare) > 0 {
		r.pairs = spare[0].pairs[:0]
		r.weights = spare[0].weights[:0]
	}
	for _, site := range cut.Sites {
		t.marked[site] = true
	}
	for _, v := range cut.Switches {
		ends := t.endsOf(v)
		for _, end := range ends {
			if t.marked[end.site] != cut.Leaving {
				r.pairs = append(r.pairs, end.pair)
			}
		}
		steps += 1 + len(ends)/2
	}
	for _, site := range cut.Sites {
		t.marked[site] = false
	}
	for _, w := range cut.Weights {
		if i := t.optionAt[w.Option]; i != none {
			r.weights = append(r.weights, Weight{Option: i, Amount: w.Amount})
		}
	}
	t.rows = append(t.rows, r)
	t.rowEntries += len(r.pairs) + len(r.weights) + len(r.Switches)
	t.rowSizes += r.size()
	return steps + len(cut.Weights)
}

// clearRows takes all cuts off the table, and their charges with them.
func (t *table) clearRows() {
	for i := range t.rows {
		t.chargeRow(&t.rows[i], 0)
	}
	t.rows = t.rows[:0]
	t.rowEntries = 0
	t.rowSizes = 0
}

// mostPrice is the highest price of a cut that keeps all sums within an int64.
func (t *table) mostPrice() int64 { return problem.MaxTotal / 4 / max(t.rowSizes, int64(len(t.needs))) }

// firstRow is where the prices of the rows begin, after a reward for each switch and a bonus for each spot.
func (t *table) firstRow() int { return len(t.needs) + len(t.bonuses) }

// chargeRows sets the price of each row, from all prices.
func (t *table) chargeRows(prices []int64) {
	prices = prices[t.firstRow():]
	for i := range t.rows {
		r := &t.rows[i]
		t.chargeRow(r, prices[i]/r.Unit)
	}
}

func (t *table) chargeRow(r *row, rate int64) {
	rise := rate - r.rate
	if rise == 0 {
		return
	}
	r.rate = rate
	t.refund += rise * r.Limit
	forCable := rise * r.sign()
	for _, pair := range r.pairs {
		t.pairCost[pair] += forCable * t.amountOf(r, pair)
	}
	for _, w := range r.weights {
		t.options[w.Option].cost += rise * int64(w.Amount)
	}
	if r.Leaving {
		for _, v := range r.Switches {
			t.rebates[v] += rise * r.AmountOf(v)
		}
	}
}

// excess is by how many units the last choice passes a row, times One. It is not 0 unless the choice just meets the limit.
func (t *table) excess(r *row, shortfalls []int32) int32 {
	var cables int64
	for _, pair := range r.pairs {
		cables += int64(t.pairTaken[pair]) * t.amountOf(r, pair)
	}
	over := cables*r.sign() - r.Limit
	for _, w := range r.weights {
		over += int64(w.Amount) * int64(t.optionTaken[w.Option])
	}
	var lacking int64
	for _, v := range r.Switches {
		lacking += int64(shortfalls[v]) * r.AmountOf(v)
	}
	over = over*One + lacking/One*r.Follow
	excess := max(-mostShortfall, min(over/r.Unit, mostShortfall))
	if over > 0 {
		return int32(max(excess, 1))
	}
	return int32(excess)
}
