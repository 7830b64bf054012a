package document

import (
	"slices"
)

// MaxErrors is the most errors that one run reports.
const MaxErrors = 20

// Problem says where something is wrong, what, and how to mend it.
type Problem struct {
	At      Place
	Message Phrase
}

func (p Problem) String() string { return p.Phrase().Text }

// Phrase is the place and the message.
func (p Problem) Phrase() Phrase {
	if at := p.At.String(); at != "" {
		return Say("%s: %s", at, p.Message)
	}
	return p.Message
}

// InputError is bad input: one or more problems, in the order of their places.
type InputError struct {
	Problems []Problem
}

// Errorf makes an [InputError] of one problem.
func Errorf(at Place, format string, args ...any) error {
	return &InputError{Problems: []Problem{{at, Say(format, args...)}}}
}

func (e *InputError) Error() string { return e.Phrase().Text }

// Phrase has a line for each problem.
func (e *InputError) Phrase() Phrase {
	lines := e.Problems[0].Phrase()
	for _, problem := range e.Problems[1:] {
		lines = Say("%s\n%s", lines, problem.Phrase())
	}
	return lines
}

// Report gathers the problems of one stage.
type Report struct {
	Warnings []Problem
	Pending  bool // some value is not known yet

	errors []entry
	more   bool
}

// entry is an error, and the format that tells its kind.
type entry struct {
	Problem
	format string
}

// Errorf adds an error, unless the same kind of error is already at that place,
// as happens when many switches share a column or an anchor. It formats only those that it keeps.
func (r *Report) Errorf(at Place, format string, args ...any) {
	if r.admits(at, format) {
		r.errors = append(r.errors, entry{Problem{at, Say(format, args...)}, format})
	}
}

func (r *Report) admits(at Place, format string) bool {
	isSame := func(e entry) bool { return e.At == at && e.format == format }
	if r.more || slices.ContainsFunc(r.errors, isSame) {
		return false
	}
	r.more = len(r.errors) == MaxErrors
	return !r.more
}

// Twice adds the error for a key that its map has already.
func (r *Report) Twice(entry, first *Node) {
	r.Errorf(entry.KeyAt, "%s is given twice; the first is at %s. Remove one.", Quote(entry.Key), first.KeyAt)
}

// Waits reports whether a value is not known yet, and remembers it.
func (r *Report) Waits(kind Kind) bool {
	r.Pending = r.Pending || kind == Unknown
	return kind == Unknown
}

// Add takes in the problems of another stage.
func (r *Report) Add(other Report) {
	for _, e := range other.errors {
		if r.admits(e.At, e.format) {
			r.errors = append(r.errors, e)
		}
	}
	r.Warnings = append(r.Warnings, other.Warnings...)
	r.Pending = r.Pending || other.Pending
	r.more = r.more || other.more
}

// Soften takes in the problems of another report, all as warnings.
func (r *Report) Soften(other Report) {
	for _, e := range other.errors {
		r.Warnings = append(r.Warnings, e.Problem)
	}
	r.Warnings = append(r.Warnings, other.Warnings...)
	r.Pending = r.Pending || other.Pending
}

// Warnf adds a warning.
func (r *Report) Warnf(at Place, format string, args ...any) {
	r.Warnings = append(r.Warnings, Problem{at, Say(format, args...)})
}

// Err is an [*InputError], or nil if there were no errors.
func (r *Report) Err() error {
	if len(r.errors) == 0 {
		return nil
	}
	problems := make([]Problem, 0, len(r.errors)+1)
	for _, e := range r.errors {
		problems = append(problems, e.Problem)
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.At.Compare(b.At) })
	if r.more {
		problems = append(problems, Problem{Message: Say("There are more errors than these %d. Mend them and run again.", MaxErrors)})
	}
	return &InputError{Problems: problems}
}
