using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Recognises code that an ordinary evaluation does not run.</summary>
internal static class RarePaths
{
    public static bool Starts(IOperation operation) => operation switch
    {
        IThrowOperation or ICatchClauseOperation or INameOfOperation or IAttributeOperation => true,
        IInvocationOperation call => call.TargetMethod.IsConditional || NeverReturns(call),
        IBlockOperation block => AlwaysThrows(block.Operations),
        ISwitchCaseOperation section => AlwaysThrows(section.Body),
        IAssignmentOperation assignment => FillsCache(assignment),
        _ => false,
    };

    private static bool NeverReturns(IInvocationOperation call) =>
        call.TargetMethod.Has("System.Diagnostics.CodeAnalysis", "DoesNotReturnAttribute");

    private static bool AlwaysThrows(IReadOnlyList<IOperation> statements) =>
        statements.Count > 0
        && statements[^1] switch
        {
            IThrowOperation => true,
            IExpressionStatementOperation { Operation: IInvocationOperation call } => NeverReturns(call),
            _ => false,
        }
        && !statements.SelectMany(statement => statement.DescendantsAndSelf())
            .Any(operation => operation is IReturnOperation or IBranchOperation);

    /// <summary>Whether this is <c>field ??= value</c>, or the same with an <c>if</c>, which runs about once.</summary>
    private static bool FillsCache(IAssignmentOperation assignment)
    {
        if (assignment.Target is not IMemberReferenceOperation cache)
        {
            return false;
        }

        IOperation? guard = assignment.Parent?.Parent is IBlockOperation block ? block.Parent : assignment.Parent?.Parent;
        return assignment is ICoalesceAssignmentOperation
            || (guard is IConditionalOperation { WhenFalse: null } conditional
                && conditional.Condition.DescendantsAndSelf().Any(test => TestsForNull(test, cache.Member)));
    }

    private static bool TestsForNull(IOperation test, ISymbol member) =>
        test is IIsPatternOperation { Pattern: IConstantPatternOperation }
            or IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals }
        && test.Descendants().Any(part => part.ConstantValue is { HasValue: true, Value: null })
        && test.Descendants().Any(part => part is IMemberReferenceOperation read && read.Member.IsSameAs(member));
}
