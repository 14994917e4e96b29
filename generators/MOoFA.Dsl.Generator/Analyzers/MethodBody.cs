using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Analyzers;

/// <summary>What one method does each time it runs, and which methods it then calls.</summary>
internal sealed class MethodBody
{
    public MethodBody(IEnumerable<IOperation> blocks)
    {
        // A stack of our own, because a long formula is a very deep tree.
        var waiting = new Stack<(IOperation, bool)>(
            blocks.OfType<IBlockOperation>().Select(block => ((IOperation)block, false)));
        while (waiting.Count > 0)
        {
            (IOperation operation, bool isInAllocation) = waiting.Pop();
            if (!RarePaths.Starts(operation))
            {
                isInAllocation = Inspect(operation, isInAllocation);
                foreach (IOperation child in operation.ChildOperations)
                {
                    waiting.Push((child, isInAllocation));
                }
            }
        }
    }

    public Findings Findings { get; } = new();

    public List<ISymbol> Callees { get; } = [];

    public bool Waits { get; private set; }

    /// <summary>Returns whether the operation is in an allocation. Only the outermost of a nest is reported.</summary>
    private bool Inspect(IOperation operation, bool isInAllocation)
    {
        IMethodSymbol? callee = operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMethodReferenceOperation reference => reference.Method,
            IPropertyReferenceOperation reference => reference.Property.GetMethod,
            _ => null,
        };
        if (callee is not null)
        {
            Callees.Add(callee.OriginalDefinition.PartialDefinitionPart ?? callee.OriginalDefinition);
        }

        Waits |= Waiting.Waits(operation);
        if (Repeatability.VaryingSource(operation) is { } source)
        {
            Findings.Add(Rules.Unrepeatable, operation.Syntax.GetLocation(), source);
        }
        else if (StaticWrites.Target(operation) is { } target)
        {
            Findings.Add(Rules.SharedState, operation.Syntax.GetLocation(), target.Name);
        }

        if (!isInAllocation && Allocations.Describe(operation) is var (what, mend))
        {
            Findings.Add(Rules.Allocation, operation.Syntax.GetLocation(), what, mend);
            return true;
        }

        return isInAllocation;
    }
}
