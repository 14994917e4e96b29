using System.Reflection;

namespace MOoFA.Orleans.Contexts;

/// <summary>Where in a context a value lies: in a field of its parent, or with no field, among its items.</summary>
internal sealed class Place(Place? parent, FieldInfo? member)
{
    private Place? Parent => parent;

    // The inner fields of a list are not the user's names.
    private string Step =>
        member is null ? "[]"
        : member.DeclaringType!.Assembly == typeof(object).Assembly ? ""
        : $".{FieldNames.Of(member)}";

    public string Path()
    {
        var steps = new Stack<string>();
        for (Place place = this; place.Parent is not null; place = place.Parent)
        {
            steps.Push(place.Step);
        }

        return "context" + string.Concat(steps);
    }
}
