using System.Text.Json;

namespace Solver.Core.Routing.Json;

/// <summary>Adds members to a file's objects, and leaves every other byte of its text as it is.</summary>
internal sealed class JsonAdditions(JsonPart root)
{
    /// <summary>By the deepest part that the file has on the way: the rest of each path, and its value.</summary>
    private readonly Dictionary<JsonPart, List<Addition>> _additions = [];

    /// <param name="owner">An object.</param>
    /// <param name="path">The keys from there to a member that is absent or null. Objects on the way are made.</param>
    /// <param name="write">Writes the member's value.</param>
    public void Add(JsonPart owner, string[] path, Action<Stream> write)
    {
        if (owner.Kind != JsonTokenType.Null && owner.Members.FirstOrDefault(part => part.Key == path[0]) is { } member)
        {
            Add(member, path[1..], write);
            return;
        }

        _additions.TryAdd(owner, []);
        _additions[owner].Add(new(path, write));
    }

    /// <summary>The root of the new text.</summary>
    public JsonPart Apply()
    {
        using var text = new MemoryStream();
        var copied = 0;
        foreach (var (owner, additions) in _additions.OrderBy(pair => PlaceOfAdditions(pair.Key)))
        {
            var place = PlaceOfAdditions(owner);
            text.Write(root.File.Text[copied..place]);
            copied = place;
            if (owner.Kind == JsonTokenType.Null)
            {
                WriteValue(text, additions);
                copied += owner.Text.Length;
            }
            else
            {
                text.Write(owner.Members.Any() ? ","u8 : []);
                WriteMembers(text, additions);
            }
        }

        text.Write(root.File.Text[copied..]);
        return JsonFile.RootOf(root.File.With(text));
    }

    /// <summary>In place of a null; or after an object's last member, which a comma or a comment may follow.</summary>
    private static int PlaceOfAdditions(JsonPart owner)
    {
        if (owner.Kind == JsonTokenType.Null)
        {
            return owner.Start;
        }

        return owner.Members.LastOrDefault() is { } last ? last.Start + last.Text.Length : owner.Start + 1;
    }

    private static void WriteValue(Stream text, List<Addition> additions)
    {
        if (additions is [{ Path: [] } only])
        {
            only.Write(text);
            return;
        }

        text.Write("{"u8);
        WriteMembers(text, additions);
        text.Write("}"u8);
    }

    private static void WriteMembers(Stream text, List<Addition> additions)
    {
        foreach (var (index, member) in additions.GroupBy(addition => addition.Path[0]).Index())
        {
            text.Write(index == 0 ? [] : ","u8);
            JsonSerializer.Serialize(text, member.Key);
            text.Write(":"u8);
            WriteValue(text, [.. member.Select(addition => addition with { Path = addition.Path[1..] })]);
        }
    }

    private sealed record Addition(string[] Path, Action<Stream> Write);
}
