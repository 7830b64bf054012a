package document

import (
	"fmt"
	"slices"
	"strings"
)

// MaxErrors is the most errors that one run reports.
const MaxErrors = 20

// Problem says where something is wrong, what, and how to mend it.
type Problem struct {
	At      Place
	Message string
}

func (p Problem) String() string {
	if at := p.At.String(); at != "" {
		return at + ": " + p.Message
	}
	return p.Message
}

// InputError is bad input: one or more problems, in the order of their places.
type InputError struct {
	Problems []Problem
}

// Errorf makes an [InputError] of one problem.
func Errorf(at Place, format string, args ...any) error {
	return &InputError{Problems: []Problem{{at, fmt.Sprintf(format, args...)}}}
}

func (e *InputError) Error() string {
	lines := make([]string, len(e.Problems))
	for i, problem := range e.Problems {
		lines[i] = problem.String()
	}
	return strings.Join(lines, "\n")
}

// Report gathers the problems of one run.
type Report struct {
	Warnings []Problem

	errors  []Problem
	formats []string
	more    bool
}

// Errorf adds an error, unless the same kind of error is already at that place,
// as happens when many switches share a column or an anchor.
func (r *Report) Errorf(at Place, format string, args ...any) {
	if r.more {
		return
	}
	for i := range r.errors {
		if r.errors[i].At == at && r.formats[i] == format {
			return
		}
	}
	if r.more = len(r.errors) == MaxErrors; !r.more {
		r.errors, r.formats = append(r.errors, Problem{at, fmt.Sprintf(format, args...)}), append(r.formats, format)
	}
}

// Warnf adds a warning.
func (r *Report) Warnf(at Place, format string, args ...any) {
	r.Warnings = append(r.Warnings, Problem{at, fmt.Sprintf(format, args...)})
}

// Err is an [*InputError], or nil if there were no errors.
func (r *Report) Err() error {
	if len(r.errors) == 0 {
		return nil
	}
	problems := slices.Clone(r.errors)
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.At.Compare(b.At) })
	if r.more {
		problems = append(problems, Problem{Message: fmt.Sprintf("There are more errors than these %d. Mend them and run again.", MaxErrors)})
	}
	return &InputError{Problems: problems}
}
