using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using MOoFA.Orleans.Contexts;

namespace MOoFA.Orleans.Grains;

/// <summary>
/// An exception from a problem's code, as data. Thrown through Orleans it could not be told from a fault of the
/// cluster, and a type of the user's own would not travel without attributes.
/// </summary>
[GenerateSerializer, Immutable, Alias("moofa.error.v1")]
internal sealed record ThrownError(
    [property: Id(0)] string TypeName,
    [property: Id(1)] string AssemblyName,
    [property: Id(2)] string Message,
    [property: Id(3)] string? StackTrace,
    [property: Id(4)] byte[]? State,
    [property: Id(5)] ThrownError? Inner)
{
    private const int DeepestInner = 16;

    // Message is virtual, and subclasses add to it from their own fields.
    private static readonly FieldInfo? BaseMessage =
        typeof(Exception).GetField("_message", BindingFlags.Instance | BindingFlags.NonPublic);

    public static ThrownError From(Exception exception, int depth = 0)
    {
        Type type = exception.GetType();
        ThrownError? inner = exception.InnerException is { } cause && depth < DeepestInner ? From(cause, depth + 1) : null;
        return new ThrownError(
            type.FullName ?? type.Name,
            type.Assembly.GetName().Name ?? "",
            Attempt(() => exception.Message) ?? "",
            Attempt(() => exception.StackTrace),
            Attempt(() => GraphWriter.Write(StateOf(exception), typeof(object?[]))),
            inner);
    }

    /// <param name="home">The assembly in which to look for the exception's type first.</param>
    public Exception ToException(Assembly home)
    {
        Exception? inner = Inner?.ToException(home);
        Exception exception =
            Attempt(() => Rebuild(home, inner)) ?? new RemoteEvaluationException(TypeName, Message, inner);
        return StackTrace is null ? exception : ExceptionDispatchInfo.SetRemoteStackTrace(exception, StackTrace);
    }

    private static object?[] StateOf(Exception exception) =>
    [
        BaseMessage?.GetValue(exception),
        exception.HResult,
        exception.Data.Keys.Cast<object>().ToDictionary(key => key, key => exception.Data[key]),
        OwnFields(exception.GetType()).ToDictionary(NameOf, field => field.GetValue(exception)),
    ];

    private Exception? Rebuild(Assembly home, Exception? inner)
    {
        Type type = TypeCodec.Find(TypeName, AssemblyName, home);
        if (State is null
            || !type.IsAssignableTo(typeof(Exception))
            || GraphReader.Read(State, typeof(object?[]), home) is not object?[] state
            || state is not [var message, int result, Dictionary<object, object?> data, Dictionary<string, object?> fields])
        {
            return null;
        }

        var exception = (Exception)RuntimeHelpers.GetUninitializedObject(type);
        typeof(Exception).GetConstructor([typeof(string), typeof(Exception)])!.Invoke(exception, [message, inner]);
        exception.HResult = result;
        foreach ((object key, object? value) in data)
        {
            exception.Data[key] = value;
        }

        foreach (FieldInfo field in OwnFields(type))
        {
            field.SetValue(exception, fields[NameOf(field)]);
        }

        return exception.Message == Message ? exception : null;
    }

    private static IEnumerable<FieldInfo> OwnFields(Type type) =>
        TypeRules.AllFields(type).Where(field => field.DeclaringType != typeof(Exception));

    private static string NameOf(FieldInfo field) => $"{field.DeclaringType!.Name}.{field.Name}";

    // Whatever an odd exception does when it is inspected, the report of the original failure must get through.
    private static T? Attempt<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception)
        {
            return null;
        }
    }
}
