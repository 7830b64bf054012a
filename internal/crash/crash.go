// Package crash turns a panic into an error that asks for a report. One provider process serves every
// network of a configuration, so a fault in one plan must not end it.
package crash

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Error is a panic that was recovered.
type Error struct {
	Value string
	Stack string // of the goroutine that panicked
}

func (e *Error) Error() string {
	return fmt.Sprintf("This is a fault in coreplan, not in your input. Please report it, with the input if you can, and with all of this text.\n\n%s\n\n%s", e.Value, e.Stack)
}

// Guard returns the results of do, or an [*Error] if do panics.
func Guard[T any](do func() (T, error)) (result T, err error) {
	defer func() {
		if value := recover(); value != nil {
			err = errorOf(value)
		}
	}()
	return do()
}

func errorOf(value any) *Error {
	if passedOn, ok := value.(*Error); ok {
		return passedOn
	}
	return &Error{Value: fmt.Sprint(value), Stack: string(debug.Stack())}
}

// Group is a [sync.WaitGroup] that passes a panic on to the goroutine that waits, where a [Guard] can meet it.
type Group struct {
	running sync.WaitGroup
	first   atomic.Pointer[Error]
}

// Go calls do on a new goroutine.
func (g *Group) Go(do func()) {
	g.running.Go(func() {
		defer func() {
			if value := recover(); value != nil {
				g.first.CompareAndSwap(nil, errorOf(value))
			}
		}()
		do()
	})
}

// Wait returns once all goroutines have ended, and panics if one did.
func (g *Group) Wait() {
	g.running.Wait()
	if err := g.first.Load(); err != nil {
		panic(err)
	}
}
