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
	if whole, fraction, _ := strings.Cut(text, "."); onlyDigits(whole) && onlyDigits(fraction) { // the usual case, quickly
		return true, len(whole) == len(text) || len(fraction) == 3 && len(whole) > 0 && len(whole) <= 3 && whole[0] != '0'
	}
	text = groupMarks.Replace(text)
	return decimalPoint.MatchString(text), decimalComma.MatchString(text)
}

func onlyDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

func (n *notation) observe(node *document.Node) {
	if node.Is(document.Scalar) {
		point, comma := readings(document.Trim(node.Text))
		n.sawPoint, n.sawComma = n.sawPoint || point && !comma, n.sawComma || comma && !point
	}
}

// plain rewrites a number with a decimal point and no separators. A nil notation
// leaves text as it is.
func (n *notation) plain(text string) (string, error) {
	if n == nil || onlyDigits(text) {
		return text, nil
	}
	point, comma := readings(text)
	if point && comma && strings.ContainsAny(text, ".,") {
		switch {
		case n.sawPoint && !n.sawComma, !n.sawComma && !n.regional && !strings.Contains(text, ","):
			comma = false
		case n.sawComma && !n.sawPoint && (n.spreadsheet || strings.Contains(text, ",")):
		default:
			return "", errAmbiguous
		}
	}
	switch {
	case comma:
		return fromComma.Replace(groupMarks.Replace(text)), nil
	case point:
		return fromPoint.Replace(groupMarks.Replace(text)), nil
	}
	return text, nil
}
