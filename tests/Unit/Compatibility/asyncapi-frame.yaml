# The parts of contracts/asyncapi.yaml that do not come from the contracts.
asyncapi: 3.0.0
info:
  title: Backstop
  description: >-
    The commands that Backstop takes, and the outcomes and notices that it sends. A command is shown as plain JSON, which
    needs the AMQP property type to be its name; MassTransit's envelope is taken too. All that Backstop sends is in that
    envelope. On another book, that book's name replaces "backstop" in the exchanges. The examples show each message's
    shape, with made-up values. See docs/integrator/messaging.md.
  license: {name: Apache-2.0}
defaultContentType: application/json
servers:
  broker:
    host: "127.0.0.1:5672"
    protocol: amqp
    protocolVersion: "0.9.1"
    description: Docker Compose's broker. "backstop accounts url NAME" prints an account's address on any other.
    security: [{type: userPassword}]
channels:
  notices:
    address: "{type}.{division}.{member}"
    description: Every notice. The stream backstop.notices.log keeps them all.
    parameters:
      type: {description: The notice's name.}
      division: {description: Its Division or "-".}
      member: {description: 'Its member or party, percent-encoded with any dot as %2E, or "-".'}
    bindings:
      amqp: {is: routingKey, exchange: {name: backstop.notices, type: topic, durable: true}}
    messages: {}
  outcomes:
    description: >-
      The queue that a command names in reply_to. It must be one that the broker named, or one of the account's own:
      backstop.client.ACCOUNT, with or without a dot and more, when user_id is ACCOUNT.
    bindings:
      amqp: {is: queue, queue: {}}
    messages: {}
operations:
  issueNotice:
    action: send
    channel: {$ref: "#/channels/notices"}
    bindings:
      amqp: {deliveryMode: 2}
components:
  replies:
    outcome:
      address: {description: The AMQP property reply_to., location: "$message.header#/reply_to"}
      channel: {$ref: "#/channels/outcomes"}
  messages: {}
  schemas:
    CommandHeaders:
      description: AMQP headers. The AMQP properties message_id, correlation_id, reply_to, user_id and timestamp are read too.
      type: object
      properties:
        Backstop-Submitted-At: {type: string, format: date-time, description: The time by which timeliness is judged.}
        Backstop-Sent-By: {type: string, description: The person who sent it.}
        Backstop-Approved-By: {type: string, description: The second person who approved it.}
        traceparent: {type: string, description: A W3C trace context.}
    Envelope:
      description: MassTransit's JSON envelope.
      type: object
      required: [messageId, messageType, message]
      properties:
        messageId: {type: string, format: uuid}
        messageType: {type: array, items: {type: string}, description: "The first is urn:message:backstop: and the message's name."}
        message: {type: object}
        headers: {type: object}
