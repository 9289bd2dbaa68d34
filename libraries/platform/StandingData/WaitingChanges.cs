using System.Text;
using Backstop.Platform.Handling;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.StandingData;

public static class WaitingChanges
{
    /// <summary>
    /// For the handler of a fact or a notice. That is handled as it comes, so it may pass closures and parameters that came
    /// first and still be pending. This is the rulebook as it will be once they are decided.
    /// </summary>
    public static async Task<Rulebook> RulebookWithWaitingChanges(this UnitOfWork work)
    {
        // The type is near the envelope's start, and a waiting table may be very long.
        var waiting = await work.Db.Query<string>(
            "select envelope from agenda where kind = 'Parked' and left(envelope, 300) ~ @types order by position",
            new { types = $"\"{Wire.UrnPrefix}({Wire.NameOf(typeof(SetClosure))}|{Wire.NameOf(typeof(SetParameter))})\"" });
        var rulebook = work.Rulebook;
        foreach (var envelope in waiting.Select(text => Envelope.Parse(Encoding.UTF8.GetBytes(text))))
        {
            var command = envelope.Read(Wire.Types[envelope.Type]);
            var changed = new RulebookChange(command as SetClosure, command as SetParameter).Apply(rulebook);
            rulebook = changed.IsRefused ? rulebook : changed.Value;
        }

        return rulebook;
    }
}
