package format

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// The numeric format is the problem's classic form: "n p", n upgrade costs, and
// n-1 links "i j d" between the switches 1 to n. It is the format of the largest
// inputs, so it goes straight into records, without a document tree.

const numericLayout = `The numeric format is "n p", then n upgrade costs, then n-1 links "i j d".`

var numericStart = regexp.MustCompile(`^\s*\d+\s+[-+]?[\d.]+(\s+[-+]?[\d.]|\s*$)`)

func looksNumeric(in input, _ *document.Report) bool { return numericStart.MatchString(in.text) }

func readNumeric(in input, report *document.Report) (record.Records, error) {
	w := words{text: strings.ReplaceAll(in.text, "\u00a0", " "), origin: in.origin, line: 1}
	size := w.next(field.Switches)
	cores := w.next(field.MaxCores)
	n, err := strconv.Atoi(size.Text)
	if err != nil && size.Text != "" && decimal.AllDigits(size.Text) {
		n = math.MaxInt
	}
	if n < 1 || document.Trim(cores.Text) == "" {
		return record.Records{}, document.Errorf(size.At, "the text must start with the number of switches, 1 or more, and the number of cores. %s", numericLayout)
	}
	if err := document.CheckCounts(in.origin, 0, n); err != nil {
		return record.Records{}, err
	}
	wanted := 4*n - 3
	found := w.count()
	if found != wanted {
		return record.Records{}, document.Errorf(size.At, "for %s, %s must follow the first two, but there are %s. %s",
			document.Plural(n, "switch"), document.Plural(wanted, "number"), document.Count(found), numericLayout)
	}

	r := record.NewBuilder(nil, in.arguments, report).Head()
	r.Notations[in.origin] = record.Plain
	r.Rooted = true
	r.Defaults = slices.DeleteFunc(r.Defaults, func(v record.Value) bool { return v.Field == field.Parent })
	if r.Settings[field.MaxCores] == nil {
		r.Settings[field.MaxCores] = &document.Node{Kind: document.Scalar, Text: cores.Text, At: cores.At}
	}
	names, index := numberNames(n)
	costs := make(record.Fields, n)
	distances := make([]record.Value, n-1)
	r.Switches = make([]record.Switch, n)
	r.Links = make([]record.Link, n-1)
	for _, v := range index {
		costs[v] = w.next(field.UpgradeCost)
		r.Switches[v] = record.Switch{Name: names[v], At: costs[v].At, Fields: costs[v : v+1 : v+1], Listed: true}
	}
	end := func(word *record.Value) int32 {
		number, err := strconv.Atoi(word.Text)
		if err != nil || number < 1 || number > n {
			r.LinksInDoubt = true
			report.Errorf(word.At, "a link names switch %s, but the switches are 1 to %d. %s", word.Describe(), n, numericLayout)
			return 0
		}
		return index[number-1]
	}
	for i := range r.Links {
		from := w.next(field.From)
		to := w.next(field.To)
		distances[i] = w.next(field.Distance)
		r.Links[i] = record.Link{From: end(&from), To: end(&to), At: from.At, Distance: &distances[i]}
	}
	return r, nil
}

// numberNames lists the names "1" to "n" in byte order (1, 10, 11, 2, ...), and
// where in that list each number is, without sorting.
func numberNames(n int) (names []string, index []int32) {
	names = make([]string, n)
	index = make([]int32, n)
	for i, number := 0, 1; i < n; i++ {
		names[i] = strconv.Itoa(number)
		index[number-1] = int32(i)
		if number*10 <= n {
			number *= 10
			continue
		}
		for number == n || number%10 == 9 {
			number /= 10
		}
		number++
	}
	return names, index
}

// words splits text at white space.
type words struct {
	text      string
	origin    *document.Origin
	offset    int
	line      int
	lineStart int
}

// next is the next word, which is empty at the end.
func (w *words) next(f field.Field) record.Value {
	start := w.skip(true)
	at := w.origin.At(w.line, start-w.lineStart+1)
	return record.Value{Field: f, Kind: document.Scalar, Text: w.text[start:w.skip(false)], At: at}
}

// count is the number of words that are left.
func (w *words) count() (count int) {
	for rest := *w; rest.skip(true) < len(rest.text); rest.skip(false) {
		count++
	}
	return count
}

// skip moves past white space, or past anything else, and returns the new offset.
func (w *words) skip(space bool) int {
	for w.offset < len(w.text) {
		c := w.text[w.offset]
		if (c <= ' ') != space {
			break
		}
		w.offset++
		if c == '\n' {
			w.line++
			w.lineStart = w.offset
		}
	}
	return w.offset
}
