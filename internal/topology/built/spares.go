package built

import (
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// A plan saves the spare fibres that it leaves in a link, beside the link's own field. Once that field changes, somebody has counted them anew.

// spare is such a count, and the field as it was.
type spare struct{ fibres, given int }

var spareKeys = []string{"from", "to", "distance", "fibres", "given"}

const spareExample = "{from: hall, to: labs, distance: 250, fibres: 10, given: 0}"

func (p *Plan) readSpare(item *document.Node) {
	fields := p.fieldsOf(item, "link with spare fibres", spareKeys)
	fibres, hasFibres := countIn(fields["fibres"])
	given, hasGiven := countIn(fields["given"])
	if !fields["from"].Is(document.Scalar) || !fields["to"].Is(document.Scalar) || !hasFibres || !hasGiven && fields["given"] != nil {
		p.problems.Errorf(item.At, "an item of spare_fibres needs the names of both its ends, and whole numbers of fibres. Write it as %s.", spareExample)
		return
	}
	p.spares = append(p.spares, savedLink{from: nameOf(fields["from"]), to: nameOf(fields["to"]), at: item.At, distance: fields["distance"], spare: spare{fibres, given}})
}

func countIn(node *document.Node) (int, bool) {
	count, err := strconv.Atoi(node.Word())
	return count, err == nil && count >= 0
}

// spareMark gives a link its saved count. Of several counts for one link, the least holds.
var spareMark = mark{
	mayHave: func(k topology.Link, saved paidLink) bool {
		return k.Duct.GivenFibres == saved.spare.given && k.Duct.SpareFibres == k.Duct.GivenFibres
	},
	leave: func(k *topology.Link, saved paidLink) {
		isCounted := k.Duct.SpareFibres != k.Duct.GivenFibres
		if k.Duct.GivenFibres == saved.spare.given && (!isCounted || saved.spare.fibres < k.Duct.SpareFibres) {
			k.Duct = new(*k.Duct)
			k.Duct.SpareFibres = saved.spare.fibres
		}
	},
}
