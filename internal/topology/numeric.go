package topology

import (
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// The numeric format is the problem's classic form: "n p", n upgrade costs, and
// n-1 links "i j d" between the switches 1 to n. It is the format of the largest
// inputs, so it goes straight into the model, without a document tree.

const numericLayout = `The numeric format is "n p", then n upgrade costs, then n-1 links "i j d".`

func (l *loader) loadNumeric(text string, given values) error {
	in := words{text: strings.ReplaceAll(text, "\u00a0", " "), origin: l.origin, line: 1}
	size, budget := in.next(), in.next()
	n, err := strconv.Atoi(size.Text)
	if err != nil && size.Text != "" && decimal.AllDigits(size.Text) {
		n = NoLimit
	}
	if n < 1 || !budget.IsSet() {
		return document.Errorf(size.At, "the text must start with the number of switches, 1 or more, and the number of cores. %s", numericLayout)
	}
	if err := document.CheckCounts(l.origin, 0, n); err != nil {
		return err
	}
	if wanted, found := 4*n-3, in.count(); found != wanted {
		return document.Errorf(size.At, "for %s, %s must follow the first two, but there are %s. %s",
			document.Plural(n, "switch"), document.Plural(wanted, "number"), document.Count(found), numericLayout)
	}
	l.readSettings(given, values{fieldMaxCores: &budget})

	names, index := numberNames(n)
	l.Switches = make([]Switch, n)
	for _, v := range index {
		s, cost := &l.Switches[v], in.next()
		*s = l.template
		s.Name, s.At = names[v], cost.At
		l.readNumber(&cost, switchNamed(s.Name), fieldUpgradeCost, nil, &s.UpgradeCost)
	}
	links := make([]link, n-1)
	for i := range links {
		from, to, distance := in.next(), in.next(), in.next()
		links[i] = link{from: l.numberedSwitch(&from, index), to: l.numberedSwitch(&to, index), at: from.At}
		l.readNumber(&distance, subject{name: from.Text, other: to.Text}, fieldDistance, nil, &links[i].distance)
	}
	l.growFromLinks(links)
	l.applyCoreLists()
	l.warnAboutFields()
	return nil
}

func (l *loader) numberedSwitch(word *document.Node, index []int32) int32 {
	number, err := strconv.Atoi(word.Text)
	if err != nil || number < 1 || number > len(index) {
		l.unreadable[fieldLinks] = true
		l.report.Errorf(word.At, "a link names switch %s, but the switches are 1 to %d. %s", word.Describe(), len(index), numericLayout)
		return 0
	}
	return index[number-1]
}

// numberNames lists the names "1" to "n" in byte order (1, 10, 11, 2, ...), and
// where in that list each number is, without sorting.
func numberNames(n int) (names []string, index []int32) {
	names, index = make([]string, n), make([]int32, n)
	for i, number := 0, 1; i < n; i++ {
		names[i], index[number-1] = strconv.Itoa(number), int32(i)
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
func (w *words) next() document.Node {
	start := w.skip(true)
	at := w.origin.At(w.line, start-w.lineStart+1)
	return document.Node{Kind: document.Scalar, Text: w.text[start:w.skip(false)], At: at}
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
		if w.offset++; c == '\n' {
			w.line, w.lineStart = w.line+1, w.offset
		}
	}
	return w.offset
}
