using System.Text.Json;

namespace Backstop.Platform.Messages;

/// <summary>One walk through a message, which notes all that does not fit its <see cref="Form"/>.</summary>
internal sealed class ShapeCheck
{
    private readonly List<object> path = [];

    public List<ShapeProblem> Found { get; } = [];

    public void Check(JsonElement value, Form form)
    {
        if (ReferenceEquals(form, Form.Amount))
        {
            if (MoneyJsonConverter.Read(value).Refusal is { } refusal)
            {
                Note(refusal.Reason, refusal.Detail);
            }
        }
        else if (!form.Fits(value))
        {
            var given = value.GetRawText();
            Note("InvalidField", $"{(given.Length > 60 ? given[..60] + "..." : given)} is not {form.Wanted}.");
        }
        else if (form.Fields is { } fields)
        {
            CheckFields(value, form, fields);
        }
        else if (form.Items is { } items)
        {
            CheckItems(value, Form.Of(items));
        }
    }

    /// <summary>Senders mostly write fields in the contract's order and case, so the one after the last is tried first.</summary>
    private static int PlaceOf(JsonProperty given, FormField[] fields, int likely) =>
        likely < fields.Length && given.NameEquals(fields[likely].Utf8Name) ? likely : PlaceOf(given.Name, fields);

    private static int PlaceOf(string name, FormField[] fields) =>
        Array.FindIndex(fields, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private void CheckItems(JsonElement list, Form form)
    {
        var place = 0;
        foreach (var item in list.EnumerateArray())
        {
            path.Add(place++);
            Check(item, form);
            path.RemoveAt(path.Count - 1);
        }
    }

    private void CheckFields(JsonElement value, Form form, FormField[] fields)
    {
        Span<bool> isGiven = stackalloc bool[fields.Length];
        var place = -1;
        foreach (var given in value.EnumerateObject())
        {
            place = PlaceOf(given, fields, likely: place + 1);

            // A path gives a name as its sender wrote it.
            path.Add(place >= 0 && given.NameEquals(fields[place].Utf8Name) ? fields[place].Name : given.Name);
            if (place < 0)
            {
                Note(Shape.UnknownField, $"There is no such field. The fields are {form.FieldNames}.");
            }
            else if (isGiven[place])
            {
                Note("InvalidField", "It is given twice.");
            }
            else
            {
                isGiven[place] = true;
                if (!(fields[place].MayBeNull && given.Value.ValueKind == JsonValueKind.Null))
                {
                    Check(given.Value, fields[place].Form);
                }
            }

            path.RemoveAt(path.Count - 1);
        }

        for (place = 0; place < fields.Length; place++)
        {
            if (fields[place].IsRequired && !isGiven[place])
            {
                Note("MissingField", $"The field {fields[place].Name} is missing.");
            }
        }
    }

    private void Note(string reason, string cause) => Found.Add(new([.. path], reason, cause));
}
