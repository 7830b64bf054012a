package topology

import (
	"errors"
	"regexp"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// Spreadsheets write 1234.5 as "1,234.5", "1.234,5" or "1 234,5". Most such
// numbers can be read in only one way, but "1,234" and "1.234" cannot. Those go
// by the other numbers of the topology, and are refused if that does not settle it.

var errAmbiguous = errors.New("ambiguous number")

// notation is what the numbers of one topology show about its decimal mark.
type notation struct {
	sawPoint, sawComma bool
	settled            [fieldCount]bool // the field itself shows the mark, or has been warned about

	spreadsheet bool // a point may separate thousands
	regional    bool // and nothing speaks against it: the columns are not separated by commas
}

var (
	decimalPoint = regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([, ]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?([eE][-+]?\d+)?$`)
	decimalComma = regexp.MustCompile(`^[-+]?(\d+|[1-9]\d{0,2}([. ]\d{3})+)(,\d+)?([eE][-+]?\d+)?$`)

	groupMarks = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ")
	fromPoint  = strings.NewReplacer(",", "", " ", "")
	fromComma  = strings.NewReplacer(".", "", " ", "", ",", ".")
)

// readings tells which decimal marks text could have been written with.
func readings(text string) (point, comma bool) {
	if len(text) > decimal.MaxLength {
		return false, false
	}
	if whole, fraction, _ := strings.Cut(text, "."); decimal.AllDigits(whole) && decimal.AllDigits(fraction) { // the usual case, quickly
		return true, len(whole) == len(text) || len(fraction) == 3 && len(whole) > 0 && len(whole) <= 3 && whole[0] != '0'
	}
	text = groupMarks.Replace(text)
	return decimalPoint.MatchString(text), decimalComma.MatchString(text)
}

// anyNotation finds no number ambiguous.
func anyNotation() *notation {
	n := &notation{sawPoint: true}
	for f := range n.settled {
		n.settled[f] = true
	}
	return n
}

func (n *notation) observe(f field, node *document.Node) {
	if node.Is(document.Scalar) {
		point, comma := readings(document.Trim(node.Text))
		n.sawPoint, n.sawComma = n.sawPoint || point && !comma, n.sawComma || comma && !point
		n.settled[f] = n.settled[f] || point != comma
	}
}

// plain rewrites a number with a decimal point and no separators. borrowed is set
// the first time that a field's number goes by other fields. A nil notation leaves
// text as it is.
func (n *notation) plain(f field, text string) (plain string, borrowed bool, err error) {
	if n == nil || decimal.AllDigits(text) {
		return text, false, nil
	}
	point, comma := readings(text)
	if hasComma := strings.Contains(text, ","); point && comma && (hasComma || strings.Contains(text, ".")) {
		usual := !hasComma && !n.sawComma && !n.regional
		if !usual && (n.sawPoint == n.sawComma || n.sawComma && !n.spreadsheet && !hasComma) {
			return "", false, errAmbiguous
		}
		comma, borrowed = n.sawComma, !usual && !n.settled[f]
		n.settled[f] = n.settled[f] || borrowed
	}
	if comma {
		text = fromComma.Replace(groupMarks.Replace(text))
	} else if point {
		text = fromPoint.Replace(groupMarks.Replace(text))
	}
	return text, borrowed, nil
}
